/*
 * A small 8051 program to try the uploader with: it counts in internal RAM for ever.
 *
 * It touches no special function register, because those of the adapter's virtual machine are not
 * documented. To rebuild count.hex:
 *
 *     sdcc -mmcs51 count.c && packihx count.ihx > count.hex
 */

volatile unsigned long count;

void main(void)
{
    for (;;)
        ++count;
}
