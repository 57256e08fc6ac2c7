import multiprocessing, os
with multiprocessing.Lock():
    # Debian's awk is a link into /etc/alternatives.
    print(sum(map(int, input().split())) * os.path.exists("/usr/bin/awk"))
