/* A line is words between spaces; a space between quotation marks belongs to its word. */
#include "check.h"

#include <stdarg.h>

static struct Reader {
    char *line, *rest; /* what is left of the current line, and all that follows it */
    const char *keyword;
    int line_number;
} reader;

static void refuse_text(int line, const char *cause) {
    (void)fprintf(stderr, "gadgetry-check: line %d has %s\n", line, cause);
    stop(UNREADABLE, "the file is not plain text in UTF-8");
}

/* A control character could show the referee other text than is read here. */
void open_certificate(FILE *file) {
    LIST(char) text = {0};
    for (int byte, recent = 0, line = 1; (byte = getc(file)) != EOF; line += byte == '\n') {
        int last = recent & 0xff;
        recent = (recent & 0xffff) << 8 | byte;
        if ((recent >= 0xe280a8 && recent <= 0xe280ae) ||
            (recent >= 0xe281a6 && recent <= 0xe281a9))
            refuse_text(line, "a control character that breaks or reorders text");
        if (byte == '\0' || byte >= 0xfe)
            refuse_text(line, "a byte of UTF-16 or the like; save the file as UTF-8");
        if (byte == '\t')
            refuse_text(line, "a tab; put spaces between the words");
        if (last == '\r' && byte != '\r' && byte != '\n')
            refuse_text(line, "a carriage return with no line feed after it");
        if ((byte < ' ' && !strchr("\r\n", byte)) || byte == 0x7f || (last == 0xc2 && byte < 0xa0))
            refuse_text(line, "a control character");
        if (byte != '\r')
            APPEND(text, (char)byte);
    }
    APPEND(text, '\0');
    if (ferror(file))
        stop(UNREADABLE, "the file cannot be read");
    size_t byte_order_mark = strncmp(text.at, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    reader = (struct Reader){text.at + text.n - 1, text.at + byte_order_mark, "", 0};
    if (!next_line("gadgetry-certificate") || !has_word() || strcmp(word(), "1") != 0)
        stop(UNREADABLE, "the file is not a Gadgetry certificate of version 1");
}

void reject(const char *format, ...) {
    va_list values;
    va_start(values, format);
    printf("REJECTED at line %d (%s): ", reader.line_number, reader.keyword);
    vprintf(format, values);
    printf(".\n");
    va_end(values);
    exit(REJECTED);
}

int line_number(void) { return reader.line_number; }

bool has_word(void) {
    reader.line += strspn(reader.line, " ");
    return *reader.line != '\0';
}

char *word(void) {
    REQUIRE(has_word(), "the line ends too soon");
    char *first = reader.line;
    for (bool is_quoted = false; *reader.line != '\0' && (is_quoted || *reader.line != ' ');)
        is_quoted ^= *reader.line++ == '"';
    if (*reader.line != '\0')
        *reader.line++ = '\0';
    return first;
}

static char *next_text(void) {
    REQUIRE(!has_word(), "the line goes on too long");
    return reader.rest + strspn(reader.rest, " \n");
}

bool is_read_to_the_end(void) { return *next_text() == '\0'; }

char *next_row(void) {
    REQUIRE(!is_read_to_the_end(), "the file is cut off");
    do {
        reader.line = reader.rest;
        reader.rest += strcspn(reader.rest, "\n");
        if (*reader.rest != '\0')
            *reader.rest++ = '\0';
        reader.line_number++;
    } while (!has_word());
    return word();
}

bool next_line(const char *keyword) {
    const char *text = next_text();
    if (strncmp(text, keyword, strlen(keyword)) != 0 || !strchr(" \n", text[strlen(keyword)]))
        return false;
    reader.keyword = next_row();
    return true;
}

void expect_line(const char *keyword) {
    if (!next_line(keyword)) {
        reader.keyword = next_row();
        reject("the line should begin with \"%s\"", keyword);
    }
}

int integer(const char *text, int limit) {
    size_t n_digits = strspn(text, "0123456789");
    long value = n_digits > 0 && n_digits < 10 && !text[n_digits] ? strtol(text, NULL, 10) : limit;
    REQUIRE(value < limit, "%s is not a number below %d", text, limit);
    return (int)value;
}

char *split(char *text, char separator) {
    char *rest = strchr(text, separator);
    if (rest != NULL)
        *rest++ = '\0';
    return rest;
}

int find_name(const Set *names, const char *name) { return find(names, name, strlen(name) + 1); }

int known_name(const Set *names, const char *name) {
    REQUIRE(find_name(names, name) != NONE, "%s has not been defined", name);
    return find_name(names, name);
}

void new_name(Set *names, const char *name) {
    REQUIRE(find_name(names, name) == NONE, "%s is defined twice", name);
    REQUIRE(number(names, name, strlen(name) + 1) < MAX_PLACES, "there are too many names");
}

void new_names(Set *names) {
    while (has_word())
        new_name(names, word());
}
