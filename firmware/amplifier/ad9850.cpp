#include "ad9850.h"

#include <Arduino.h>

namespace ad9850 {

// The bootloader blinks pin 13. That is harmless on the word clock, since nothing acts without an update pulse.
const uint8_t UPDATE_PIN = 10, DATA_PIN = 11, WORD_CLOCK_PIN = 13;
const uint32_t CLOCK_HZ = 125000000;
const uint8_t POWER_DOWN = 0x04;

static void pulse(uint8_t pin) {
  digitalWrite(pin, HIGH);
  digitalWrite(pin, LOW);
}

static void load(uint32_t tuningWord, uint8_t control) {
  for (uint8_t shift = 0; shift < 32; shift += 8) shiftOut(DATA_PIN, WORD_CLOCK_PIN, LSBFIRST, tuningWord >> shift);
  shiftOut(DATA_PIN, WORD_CLOCK_PIN, LSBFIRST, control);
  pulse(UPDATE_PIN);
}

void begin() {
  pinMode(UPDATE_PIN, OUTPUT);
  pinMode(DATA_PIN, OUTPUT);
  pinMode(WORD_CLOCK_PIN, OUTPUT);
  // With D0 and D1 tied high and D2 low, these two pulses choose serial loading.
  pulse(WORD_CLOCK_PIN);
  pulse(UPDATE_PIN);
  powerDown();
}

void run(uint32_t frequencyHz) { load((((uint64_t)frequencyHz << 32) + CLOCK_HZ / 2) / CLOCK_HZ, 0); }

void powerDown() { load(0, POWER_DOWN); }

}  // namespace ad9850
