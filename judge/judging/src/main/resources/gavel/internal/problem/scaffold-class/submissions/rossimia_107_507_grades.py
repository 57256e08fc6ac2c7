import statistics

input()
marks = [int(word) for word in input().split()]
print("Best:", max(marks))
print(f"Median: {statistics.median(marks):.1f}")
print("Passed:", len([mark for mark in marks if mark >= 50]))
