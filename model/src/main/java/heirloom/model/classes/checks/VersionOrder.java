package heirloom.model.classes.checks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Perl's order of versions, in which 1.10 is before 1.9 but v1.10.0 is after v1.9.0. */
final class VersionOrder {
    private VersionOrder() {}

    static boolean isBefore(String one, String other) {
        List<BigInteger> left = parts(one);
        List<BigInteger> right = parts(other);
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            int order = (i < left.size() ? left.get(i) : BigInteger.ZERO)
                    .compareTo(i < right.size() ? right.get(i) : BigInteger.ZERO);
            if (order != 0) {
                return order < 0;
            }
        }
        return false;
    }

    private static List<BigInteger> parts(String version) {
        List<String> parts =
                new ArrayList<>(List.of(version.replaceAll("[^\\d.]", "").split("\\.", -1)));
        if (!version.startsWith("v") && parts.size() == 2) {
            String fraction = parts.remove(1) + "00";
            for (int at = 0; at + 3 <= fraction.length(); at += 3) {
                parts.add(fraction.substring(at, at + 3));
            }
        }
        return parts.stream().map(part -> new BigInteger("0" + part)).toList();
    }
}
