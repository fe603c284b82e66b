#include "check.h"

int main(int argc, char **argv) {
    if (argc != 2 || strcmp(argv[1], "--help") == 0) {
        (void)fputs("Usage: gadgetry-check CERTIFICATE\nExit status: 0 accepted, 1 rejected, 2 "
                    "unreadable, 3 too large for the memory.\n",
                    argc == 2 ? stdout : stderr);
        return argc == 2 ? EXIT_SUCCESS : UNREADABLE;
    }
    FILE *file = fopen(argv[1], "rb");
    if (file == NULL) {
        perror(argv[1]);
        return UNREADABLE;
    }
    open_certificate(file);
    (void)fclose(file);
    read_statement();
    check_proofs();
    expect_line("conclude");
    REQUIRE(is_read_to_the_end(), "the file goes on");
    check_claim();
    report();
    return ACCEPTED;
}
