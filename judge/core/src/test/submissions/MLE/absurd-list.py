a, b = map(int, input().split())
big = [0] * (1 << 42)
print(a + b)
