version: 1
title: Purse
time: 10 s
points: 10
feedback: reason
junit: tests/PurseTest.java
reference: solution
files: [Purse.java]
