import mmap, os
words = mmap.mmap(0, os.fstat(0).st_size, access=mmap.ACCESS_READ).readline().split()
print(int(words[0]) + int(words[1]))
