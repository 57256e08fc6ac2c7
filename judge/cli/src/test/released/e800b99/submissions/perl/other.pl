print "not the entry\n";
