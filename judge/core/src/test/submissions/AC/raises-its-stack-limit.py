import resource, sys
resource.setrlimit(resource.RLIMIT_STACK, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
sys.setrecursionlimit(10 ** 6)
count = lambda n: n and 1 + count(n - 1)
a, b = map(int, input().split())
print(a + b + count(20000) - 20000)
