return map { attribute($_) } sort grep { /\Aparent::/ } keys %data;
