sub best {
    my ($best, $here) = ($_[0], 0);
    for (@_) {
        $here = ($here > 0 ? $here : 0) + $_;
        $best = $here if $here > $best;
    }
    return $best;
}
1;
