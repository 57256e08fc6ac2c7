version: 1
title: Best Stretch
time: 3 s
memory: 256 MiB
checker: exact # or lines, numbers, {tolerance: 1e-6}, {ignore: [case]} or {program: MyChecker.java}
format: InputFormat.java
reference: Solution.java
brute: Brute.java
brute-limits: N=1..200
datasets:
  small:
    points: 30
    tests:
      01-smallest: {draw: all=min}
      02-ties: {draw: N=20 a=-2..2}
      03-extremes: {draw: N=max a=ends}
      04-random: {draw: N=max}
  large:
    points: 70
    tests:
      01-one: {draw: N=min a=max}
      02-all-negative: {draw: N=max a=-1000000000..-1}
      03-extremes: {draw: N=max a=ends}
      04-random: {draw: N=max}
solutions:
  Wrong.java: WA
