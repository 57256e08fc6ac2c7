my $n = <STDIN>;
die "Out of ideas";
