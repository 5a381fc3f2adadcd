/* The cost of starting a process that links to the same libraries. */
int main(void)
{
    return 0;
}
