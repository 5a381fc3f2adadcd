/* The command gets a process group of its own, so that all of it can be killed at once. A second
 * process waits in that group on a pipe that only this program holds open. However this program
 * ends, even by SIGKILL, that pipe closes, and the keeper kills the group. */
#include "base/child.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { GRACE_MS = 200 };

/* In the group of `leader`, or with 0, in a new one. Returns 0 on a failure. */
static pid_t spawn_shell(const char *command, int input, int output, pid_t leader)
{
    posix_spawn_file_actions_t files;
    posix_spawnattr_t attributes;
    sigset_t all;
    sigfillset(&all);
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
    posix_spawnattr_setpgroup(&attributes, leader);
    posix_spawnattr_setsigdefault(&attributes, &all);

    pid_t pid = 0;
    char *line = formatted("%s", command);
    const int trouble =
        posix_spawn(&pid, "/bin/sh", &files, &attributes,
                    (char *[]){(char[]){"sh"}, (char[]){"-c"}, line, NULL}, environ);
    free(line);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    errno = trouble;
    return trouble == 0 ? pid : 0;
}

static bool open_pipe(int ends[2])
{
    return pipe(ends) == 0 && fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
}

bool child_start(child *c, const char *command)
{
    int input[2] = {-1, -1};
    int output[2] = {-1, -1};
    int lifeline[2] = {-1, -1};
    *c = (child){0};
    if (open_pipe(input) && open_pipe(output) && open_pipe(lifeline))
        c->keeper = spawn_shell("read -r _; kill -KILL 0", lifeline[0], STDERR_FILENO, 0);
    if (c->keeper > 0)
        c->pid = spawn_shell(command, input[0], output[1], c->keeper);
    const int trouble = errno;

    *c = (child){c->pid, c->keeper, input[1], output[0], lifeline[1]};
    close(input[0]);
    close(output[1]);
    close(lifeline[0]);
    if (c->pid > 0)
        return fcntl(c->input, F_SETFL, O_NONBLOCK) == 0;
    close(c->input);
    close(c->output);
    close(c->lifeline);
    if (c->keeper > 0)
        waitpid(c->keeper, NULL, 0);
    *c = (child){0};
    errno = trouble;
    return false;
}

ssize_t child_write(const child *c, sl_text bytes)
{
    struct sigaction usual;
    sigaction(SIGPIPE, &(struct sigaction){.sa_handler = SIG_IGN}, &usual);
    const ssize_t written = write(c->input, bytes.bytes, bytes.length);
    const int trouble = errno;
    sigaction(SIGPIPE, &usual, NULL);
    errno = trouble;
    return written;
}

int child_stop(child *c)
{
    int status = 0;
    if (c->pid == 0)
        return status;
    close(c->input);
    close(c->output);
    bool has_ended = false;
    for (int waited = 0; waited < GRACE_MS && !(has_ended = waitpid(c->pid, &status, WNOHANG) != 0);
         waited++)
        usleep(1000);
    kill(-c->keeper, SIGKILL);
    if (!has_ended)
        kill(c->pid, SIGKILL); /* in case it has left the group */
    while (!has_ended && waitpid(c->pid, &status, 0) < 0 && errno == EINTR)
        continue;
    while (waitpid(c->keeper, NULL, 0) < 0 && errno == EINTR)
        continue;
    close(c->lifeline);
    *c = (child){0};
    return status;
}
