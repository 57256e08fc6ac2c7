n = int(input())
print(2 * n if n > 0 else n // 0)
