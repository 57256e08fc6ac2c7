version: 1
checker: {program: AnySplit.java}
format: InputFormat.java
reference: Solution.java
datasets:
  all:
    points: 10
    tests:
      01-least: {draw: N=min}
      02-most: {draw: N=max}
solutions:
  Halves.java: WA
