test: purse-tests
	sh tests/run.sh

purse-tests: tests/purse_tests.c purse.c
	$(CC) -Wall -o $@ $^

.PHONY: test
