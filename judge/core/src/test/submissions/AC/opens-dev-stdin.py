a, b = map(int, open("/dev/stdin").readline().split())
open("/dev/stderr", "w").write("hello")
print(a + b)
