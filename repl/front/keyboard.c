#include "front/keyboard.h"

#include "base/interrupt.h"
#include "base/util.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <termios.h>
#include <unistd.h>

static const int signals[] = {SIGHUP,  SIGQUIT, SIGTERM, SIGPIPE, SIGALRM, SIGUSR1,
                              SIGUSR2, SIGXCPU, SIGABRT, SIGTSTP, SIGCONT};

static struct sigaction earlier_actions[COUNT_OF(signals)];
static struct termios usual_mode, key_mode;

/* In the background the terminal belongs to another job. */
static void set_mode(const struct termios *mode)
{
    const pid_t foreground = tcgetpgrp(STDIN_FILENO);
    if (foreground < 0 || foreground == getpgrp())
        tcsetattr(STDIN_FILENO, TCSANOW, mode);
}

/* Lets the signal do what it does by default, with the terminal in its usual mode. */
static void pass_on(int signal_number)
{
    const int saved_errno = errno;
    struct sigaction own;
    if (signal_number != SIGCONT) {
        set_mode(&usual_mode);
        sigaction(signal_number, &(struct sigaction){.sa_handler = SIG_DFL}, &own);
        raise(signal_number);
        sigaction(signal_number, &own, NULL);
    }
    set_mode(&key_mode);
    errno = saved_errno;
}

bool keyboard_open(void)
{
    /* A job that starts in the background stops here, and so never reads another job's mode. */
    if (tcdrain(STDIN_FILENO) != 0 || tcgetattr(STDIN_FILENO, &usual_mode) != 0)
        return false;
    key_mode = usual_mode;
    key_mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    key_mode.c_cc[VMIN] = 1;
    key_mode.c_cc[VTIME] = 0;

    struct sigaction action = {.sa_handler = pass_on, .sa_flags = SA_RESTART | SA_NODEFER};
    sigemptyset(&action.sa_mask);
    for (long i = 0; i < COUNT_OF(signals); i++)
        if (sigaction(signals[i], NULL, &earlier_actions[i]) == 0 &&
            earlier_actions[i].sa_handler != SIG_IGN)
            sigaction(signals[i], &action, NULL);
    interrupts_catch();
    set_mode(&key_mode);
    return true;
}

void keyboard_close(void)
{
    key_mode = usual_mode; /* for a signal that comes before its handler is gone */
    set_mode(&usual_mode);
    for (long i = 0; i < COUNT_OF(signals); i++)
        sigaction(signals[i], &earlier_actions[i], NULL);
}

static int read_byte(int timeout_ms)
{
    struct pollfd keyboard = {.fd = STDIN_FILENO, .events = POLLIN};
    unsigned char byte = 0;
    while (!interrupt_is_pending()) {
        const int ready = poll(&keyboard, 1, timeout_ms);
        if (ready > 0)
            return read(STDIN_FILENO, &byte, 1) == 1 ? byte : -1;
        if (ready == 0 || errno != EINTR)
            return ready;
    }
    return -1;
}

int keyboard_read_key(int timeout_ms)
{
    enum { WITHIN_ONE_KEY_MS = 50 };
    const int first = read_byte(timeout_ms);
    if (first != '\033' || read_byte(WITHIN_ONE_KEY_MS) <= 0)
        return first;
    const int code = read_byte(WITHIN_ONE_KEY_MS);
    for (int last = code; last >= '0' && last <= ';';)
        last = read_byte(WITHIN_ONE_KEY_MS);
    if (is_one_of(code, "CB6"))
        return KEY_FORWARD;
    return is_one_of(code, "DA5") ? KEY_BACKWARD : KEY_UNKNOWN;
}
