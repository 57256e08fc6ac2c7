use Twice;
print Twice::of(scalar <STDIN>), "\n";
