// The serial line. Bytes for the chip wait here until its receiver has room.
#include "uno.h"
#include <avr_uart.h>
#include <stdio.h>

static avr_irq_t *receiver;
static uint8_t waiting[UINT16_MAX + 1];
static uint16_t head, tail;
static int has_room = 1;

static void feed(void) {
  while (has_room && tail != head) avr_raise_irq(receiver, waiting[tail++]);
}

static void on_output(avr_irq_t *irq, uint32_t byte, void *avr) {
  (void)irq;
  printf("byte %llu %u\n", microseconds(avr), byte & 0xFF);
}

static void on_room(avr_irq_t *irq, uint32_t value, void *unused) {
  (void)irq, (void)value, (void)unused;
  has_room = 1;
  feed();
}

static void on_full(avr_irq_t *irq, uint32_t is_full, void *unused) {
  (void)irq, (void)unused;
  if (is_full) has_room = 0;
}

void uart_attach(avr_t *avr) {
  uint32_t no_console_and_no_sleep = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_console_and_no_sleep);
  avr_irq_t *lines = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), 0);
  receiver = lines + UART_IRQ_INPUT;
  avr_irq_register_notify(lines + UART_IRQ_OUTPUT, on_output, avr);
  avr_irq_register_notify(lines + UART_IRQ_OUT_XON, on_room, NULL);
  avr_irq_register_notify(lines + UART_IRQ_OUT_XOFF, on_full, NULL);
}

void uart_send(const char *hex) {
  for (unsigned byte; hex[0] && hex[1] && sscanf(hex, "%2x", &byte) == 1; hex += 2) waiting[head++] = byte;
  feed();
}

void uart_reset(void) {
  tail = head;
  has_room = 1;
}
