// Digital pins by their Arduino numbers. Outputs are read from the registers, as simavr does not announce PWM.
#include "uno.h"
#include <avr_ioport.h>
#include <stdio.h>
#include <string.h>

#define PINS 20
#define FULL 255

enum { PINB = 0x23, PINC = 0x26, PIND = 0x29, TCCR0A = 0x44, TCCR1A = 0x80, ICR1 = 0x86, TCCR2A = 0xB0 };
enum { DIRECTION = 1, LATCH = 2, CHANNEL_A_ON = 0x80, CHANNEL_B_ON = 0x20 };

static const struct { uint8_t control, enable, compare; } pwm[PINS] = {
    [3] = {TCCR2A, CHANNEL_B_ON, 0xB4}, [5] = {TCCR0A, CHANNEL_B_ON, 0x48},  [6] = {TCCR0A, CHANNEL_A_ON, 0x47},
    [9] = {TCCR1A, CHANNEL_A_ON, 0x88}, [10] = {TCCR1A, CHANNEL_B_ON, 0x8A}, [11] = {TCCR2A, CHANNEL_A_ON, 0xB3},
};

static char driven[PINS];
static unsigned reported[PINS];

static unsigned port_of(unsigned pin) { return pin < 8 ? PIND : pin < 14 ? PINB : PINC; }

static unsigned bit_of(unsigned pin) { return pin < 8 ? pin : pin < 14 ? pin - 8 : pin - 14; }

static unsigned word_at(const uint8_t *data, unsigned address) { return data[address] | data[address + 1] << 8; }

static unsigned duty(const uint8_t *data, unsigned pin) {
  if (pwm[pin].control != TCCR1A) return data[pwm[pin].compare];
  unsigned counts_to_icr = data[TCCR1A + 1] & 0x10;
  unsigned top = counts_to_icr ? word_at(data, ICR1) : (0x80u << (data[TCCR1A] & 3)) - 1;
  unsigned compare = word_at(data, pwm[pin].compare);
  return compare >= top ? FULL : compare * FULL / top;
}

static unsigned output_level(const uint8_t *data, unsigned pin) {
  if (data[pwm[pin].control] & pwm[pin].enable) return duty(data, pin);
  return data[port_of(pin) + LATCH] >> bit_of(pin) & 1 ? FULL : 0;
}

static void settle_input(avr_t *avr, unsigned pin) {
  unsigned port = port_of(pin), bit = bit_of(pin);
  unsigned is_pulled_up = avr->data[port + LATCH] >> bit & 1;
  unsigned level = driven[pin] == '1' || (driven[pin] != '0' && is_pulled_up);
  if ((avr->data[port] >> bit & 1) == level) return;
  // Raising the line fires pin-change interrupts, but simavr skips it if it saw the same level before a reset.
  avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B' + (port - PINB) / 3), bit), level);
  avr->data[port] = (avr->data[port] & ~(1u << bit)) | level << bit;
}

static void refresh(avr_t *avr) {
  for (unsigned pin = 0; pin < PINS; pin++) {
    unsigned is_output = avr->data[port_of(pin) + DIRECTION] >> bit_of(pin) & 1;
    unsigned level = is_output ? output_level(avr->data, pin) : 0;
    if (!is_output) settle_input(avr, pin);
    if (level != reported[pin]) printf("pin %llu %u %u\n", microseconds(avr), pin, level);
    reported[pin] = level;
  }
}

int pins_drive(avr_t *avr, unsigned pin, char level) {
  if (pin >= PINS || !strchr("01z", level)) return 0;
  driven[pin] = level;
  refresh(avr);
  return 1;
}

// Runs after every instruction, so it only compares the port and timer registers with their last values.
void pins_watch(avr_t *avr) {
  static uint8_t seen[0x100];
#define SAME(address, size) (memcmp(seen + (address), avr->data + (address), size) == 0)
  if (SAME(PINB, 9) && SAME(TCCR0A, 5) && SAME(TCCR1A, 12) && SAME(TCCR2A, 5)) return;
  refresh(avr);
  memcpy(seen, avr->data, sizeof seen);
}
