// The parts of a simulated Arduino Uno. Each prints its events to standard output, stamped in simulated microseconds.
#pragma once
#include <sim_avr.h>
#include <stdint.h>

#define CYCLES_PER_MICROSECOND 16

static inline unsigned long long microseconds(const avr_t *avr) { return avr->cycle / CYCLES_PER_MICROSECOND; }

void uart_attach(avr_t *avr);
void uart_send(const char *hex);
void uart_reset(void);

void analog_attach(avr_t *avr);
int analog_set(unsigned channel, unsigned millivolts);
int analog_play(avr_t *avr, const char *path, unsigned channels, double rate_hz);

// The level is '0', '1', or 'z' for open.
int pins_drive(avr_t *avr, unsigned pin, char level);
void pins_watch(avr_t *avr);
