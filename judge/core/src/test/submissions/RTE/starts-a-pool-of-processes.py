import multiprocessing
with multiprocessing.Pool(2) as pool:
    print(sum(pool.map(int, input().split())))
