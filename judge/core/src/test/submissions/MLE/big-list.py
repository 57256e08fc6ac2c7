a, b = map(int, input().split())
big = [0] * (30 << 20)
print(a + b)
