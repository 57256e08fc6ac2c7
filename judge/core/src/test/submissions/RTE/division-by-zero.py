a, b = map(int, input().split())
a //= b - b
print(a + b)
