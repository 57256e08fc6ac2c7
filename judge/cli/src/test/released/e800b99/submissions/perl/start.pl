use Stretch;
<STDIN>;
print best(split " ", <STDIN>), "\n";
