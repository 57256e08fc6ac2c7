package Twice;
sub of { $ENV{FACTOR} * shift }
1;
