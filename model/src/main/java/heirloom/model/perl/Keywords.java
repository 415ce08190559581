package heirloom.model.perl;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The words that Perl gives a meaning. */
final class Keywords {
    /** Take no argument, so a slash after one divides. */
    private static final Set<String> TERMS =
            words("__FILE__ __LINE__ __PACKAGE__ __SUB__ __CLASS__ time times wantarray fork wait getppid");

    private static final Set<String> ALL = words(String.join(" ", TERMS) + " " + """
            __END__ __DATA__ BEGIN CHECK END INIT UNITCHECK and cmp continue default do else elsif eq eval for foreach
            ge given goto gt if last le local lt my ne next no not or our package redo require return state sub unless
            until use when while xor abs accept alarm atan2 bind binmode bless caller chdir chmod chomp chop chown chr
            chroot close closedir connect cos crypt defined delete die each eof exec exists exit exp fcntl fileno flock
            format formline getc getpwnam getpwuid glob gmtime grep hex index int ioctl join keys kill lc lcfirst length
            link listen localtime lock log lstat map mkdir oct open opendir ord pack pipe pop pos print printf prototype
            push quotemeta rand read readdir readline readlink readpipe recv ref rename reverse rewinddir rindex rmdir
            say scalar seek select send shift sin sleep socket sort splice split sprintf sqrt srand stat substr symlink
            syscall sysopen sysread sysseek system syswrite tell tie tied truncate uc ucfirst umask undef unlink unpack
            unshift untie utime values vec waitpid warn write
            """);

    private Keywords() {}

    static boolean isKeyword(String word) {
        return ALL.contains(word);
    }

    static boolean isTerm(String word) {
        return TERMS.contains(word);
    }

    private static Set<String> words(String list) {
        return new HashSet<>(List.of(list.strip().replace('\n', ' ').split(" ")));
    }
}
