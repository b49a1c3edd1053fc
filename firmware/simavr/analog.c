// The voltages on A0 to A5: steady levels, or a recording played against the simulated clock.
#include "uno.h"
#include <avr_adc.h>
#include <stdio.h>
#include <stdlib.h>

#define INPUTS 6

static avr_irq_t *inputs;
static uint16_t levels[INPUTS];
static struct {
  uint16_t *millivolts;
  size_t frames;
  unsigned channels;
  double frames_per_cycle;
  avr_cycle_count_t start;
} tape;

static void on_conversion(avr_irq_t *irq, uint32_t mux, void *chip) {
  (void)irq, (void)mux;
  const avr_t *avr = chip;
  size_t frame = (avr->cycle - tape.start) * tape.frames_per_cycle;
  for (unsigned channel = 0; channel < INPUTS; channel++) {
    if (frame < tape.frames && channel < tape.channels) levels[channel] = tape.millivolts[frame * tape.channels + channel];
    avr_raise_irq(inputs + ADC_IRQ_ADC0 + channel, levels[channel]);
  }
}

void analog_attach(avr_t *avr) {
  inputs = avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, 0);
  avr_irq_register_notify(inputs + ADC_IRQ_OUT_TRIGGER, on_conversion, avr);
}

int analog_set(unsigned channel, unsigned millivolts) {
  if (channel >= INPUTS) return 0;
  levels[channel] = millivolts;
  return 1;
}

int analog_play(avr_t *avr, const char *path, unsigned channels, double rate_hz) {
  FILE *file = channels >= 1 && channels <= INPUTS ? fopen(path, "rb") : NULL;
  if (!file) return 0;
  fseek(file, 0, SEEK_END);
  size_t size = ftell(file), frame_size = channels * sizeof *tape.millivolts;
  rewind(file);
  free(tape.millivolts);
  tape.millivolts = malloc(size);
  tape.frames = tape.millivolts ? fread(tape.millivolts, frame_size, size / frame_size, file) : 0;
  tape.channels = channels;
  tape.frames_per_cycle = rate_hz / avr->frequency;
  tape.start = avr->cycle;
  fclose(file);
  return tape.frames > 0;
}
