#include <stdio.h>

void check(void);

int main(void) {
    check();
    puts("ok");
    return 0;
}
