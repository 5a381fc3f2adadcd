/* Text to tokens, one at a time. A lexer owns no memory, so a copy of one can look ahead. It never
 * rewrites the text, so every span lies in the text as it was given. */
#ifndef SYNTAX_LEXER_H
#define SYNTAX_LEXER_H

#include "support/bounds.h"
#include "support/flint.h"
#include "support/task.h"
#include "syntax/characters.h"

/* A sign or a bracket is its own ASCII character, however it was written. */
enum {
    NO_TOKEN = 0, /* what LaTeX's spacing and sizing commands become */
    TOKEN_END = 256,
    TOKEN_NUMBER,
    TOKEN_WORD,        /* letters, digits and underscores: one name, or a run of them */
    TOKEN_SUPERSCRIPT, /* a raised whole number */
    TOKEN_INDEX,       /* "[", "_{" or "_(" right after a word; see `index_closing` */
    TOKEN_RATIO,       /* Julia's "//" */
    TOKEN_RANGE,       /* .. */
    TOKEN_ASSIGN,      /* := */
    TOKEN_FRAC,        /* \frac */
    TOKEN_OVER,        /* \over */
    TOKEN_RADICAL,     /* √ */
    TOKEN_SQRT,        /* \sqrt */
    TOKEN_MOD,
    TOKEN_ABBREVIATION /* %1; `word` has its digits */
};

/* How a word was written, which its ASCII form does not show. */
typedef struct {
    int greek;           /* the letter that it starts with, if it was written as one */
    bool is_symbol;      /* it is never split: a Greek letter, a LaTeX command, {x}_1 or _t */
    bool is_marked;      /* LaTeX has marked it as a name, as in \mathit{width} */
    bool has_subscripts; /* its index was written in Unicode subscripts */
} word_form;

typedef struct {
    sl_text text;
    task *work;
    size_t position; /* just past the current token */

    int token, previous_token;
    sl_span span, previous_span;
    sl_span entrywise; /* the latest operator such as .*, if there was one */
    int index_closing; /* the bracket that closes the latest TOKEN_INDEX */
    bool starts_line, expects_long_name;
    char word[MAX_NAME_LENGTH + 1]; /* in ASCII: a subscript follows an underscore */
    word_form form;
} lexer;

/* Reads the first token. After a failure of `work`, every token is TOKEN_END. */
void lexer_start(lexer *lex, sl_text text, task *work);
void lexer_next(lexer *lex);
int lexer_peek(const lexer *lex);
/* Moves on if the current token is `token`. */
bool lexer_accept(lexer *lex, int token);
/* Goes back to a token that began at `offset`. */
void lexer_rewind(lexer *lex, size_t offset);
/* Consumes only the first `count` characters of the current token. */
void lexer_take(lexer *lex, size_t count);
/* A lexer at the same token whose errors go to `ignored`. */
lexer lexer_ahead(const lexer *lex, task *ignored);
int lexer_first_character(const lexer *lex);
/* The place just after the current token. */
cursor lexer_rest(const lexer *lex);
/* Whether the current token is a word and the next is TOKEN_INDEX. */
bool lexer_has_index(const lexer *lex);
/* Whether nothing stands between the current token and the previous one. */
bool lexer_touches_previous(const lexer *lex);
/* "expected ..., but found ...", at the current token. */
void lexer_expected(const lexer *lex, const char *wanted);

/* For the lexer's own files. scan_latex starts after the backslash. */
int scan_latex(lexer *lex, cursor *here);
int scan_rest_of_symbol(lexer *lex, cursor *here, const char *name);

/* The exact value of a TOKEN_NUMBER or TOKEN_SUPERSCRIPT. Returns the letter that marks its power
 * of ten, as in 2e3, or '\0'. */
char lexer_number(fmpq_t value, const lexer *lex);

static inline bool ends_factor(int token)
{
    return token == TOKEN_NUMBER || token == TOKEN_WORD || token == TOKEN_SUPERSCRIPT ||
           token == ')' || token == '}' || token == ']';
}

static inline bool opens_round_bracket(const lexer *lex)
{
    return lex->token == '(' || (lex->token == TOKEN_INDEX && lex->index_closing == ')');
}

static inline sl_span span_through(sl_span first, sl_span last)
{
    return (sl_span){first.offset, last.offset + last.length - first.offset};
}

#endif
