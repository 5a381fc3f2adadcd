#include "base/address.h"

#include <ctype.h>
#include <string.h>

char *address_decoded(sl_text address)
{
    char *path = text_copy(address);
    char *end = path;
    for (const char *c = path; *c; c++) {
        const bool is_code =
            *c == '%' && isxdigit((unsigned char)c[1]) && isxdigit((unsigned char)c[2]);
        *end++ = (char)(is_code ? strtol((char[]){c[1], c[2], '\0'}, NULL, 16) : *c);
        c += is_code ? 2 : 0;
    }
    *end = '\0';
    return path;
}

char *address_encoded(const char *plain, const char *kept)
{
    buffer address = {0};
    buffer_add(&address, "");
    for (const unsigned char *c = (const unsigned char *)plain; *c; c++) {
        const bool is_kept = *c < 0x80 && (isalnum(*c) || strchr("-.", *c) || strchr(kept, *c));
        buffer_add_formatted(&address, is_kept ? "%c" : "%%%02X", *c);
    }
    return address.bytes;
}

bool has_scheme(const char *address)
{
    return address[strcspn(address, ":/?#")] == ':';
}
