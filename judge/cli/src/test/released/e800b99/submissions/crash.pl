die "Out of ideas";
