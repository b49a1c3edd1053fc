#include "magdalena.h"

#include <Arduino.h>

#include "ad9850.h"

namespace magdalena {

const uint8_t FIRST_SWITCH_PIN = 2, SWITCH_PINS = 5;
const uint8_t MUSCLE_BAND_PIN = 7;
const uint8_t FIRST_GAIN_PIN = 8, GAIN_PINS = 2;
// Needs a pull-down resistor: the pin floats during a reset, while the AD9850 keeps running.
const uint8_t CURRENT_ENABLE_PIN = 12;

const uint8_t ECG_LEADS = 12, INPUTS = 4, GAINS = 3;
const uint8_t OPEN_CODE = 0, FIRST_INPUT_CODE = 16, BIOIMPEDANCE_CODE = 31;

// The body feels a current more as its frequency falls, so 800 microamperes must stay far above 1 kHz.
const uint32_t LOWEST_HZ = 10000, HIGHEST_HZ = 1000000;
const uint32_t TIME_LIMIT_MS = 600000;
const uint32_t LINK_TIMEOUT_MS = 1000;

static State now;
static uint32_t startedMs, renewedMs;

static void writeCode(uint8_t firstPin, uint8_t pins, uint8_t code) {
  for (uint8_t index = 0; index < pins; index++) {
    pinMode(firstPin + index, OUTPUT);
    digitalWrite(firstPin + index, bitRead(code, index));
  }
}

static bool exists(uint8_t module, uint8_t source) {
  if (module == NONE || module == BIOIMPEDANCE) return source == 0;
  return module < BIOIMPEDANCE && source >= 1 && source <= (module == ECG ? ECG_LEADS : INPUTS);
}

static uint8_t switchCode(uint8_t module, uint8_t source) {
  if (module == NONE) return OPEN_CODE;
  if (module == BIOIMPEDANCE) return BIOIMPEDANCE_CODE;
  return module == ECG ? source : FIRST_INPUT_CODE + source - 1;
}

static bool isAllowed(uint32_t frequencyHz) { return frequencyHz >= LOWEST_HZ && frequencyHz <= HIGHEST_HZ; }

const State &state() { return now; }

bool select(uint8_t module, uint8_t source, uint8_t gain) {
  if (!exists(module, source) || gain >= GAINS) return false;
  if (module != BIOIMPEDANCE) stopCurrent(MODULE_CHANGED);
  if (now.module == NONE) {
    writeCode(CURRENT_ENABLE_PIN, 1, LOW);
    ad9850::begin();
  }
  writeCode(FIRST_SWITCH_PIN, SWITCH_PINS, switchCode(module, source));
  writeCode(MUSCLE_BAND_PIN, 1, module == EMG);
  writeCode(FIRST_GAIN_PIN, GAIN_PINS, gain);
  now.module = module;
  now.source = source;
  now.gain = gain;
  return true;
}

bool startCurrent(uint32_t frequencyHz) {
  if (now.module != BIOIMPEDANCE || !isAllowed(frequencyHz)) return false;
  if (!now.isCurrentOn) {
    startedMs = millis();
    now.isCurrentOn = true;
    now.lastStop = NEVER_STOPPED;
  }
  renewCurrent(frequencyHz);
  digitalWrite(CURRENT_ENABLE_PIN, HIGH);
  return true;
}

bool renewCurrent(uint32_t frequencyHz) {
  if (!now.isCurrentOn || !isAllowed(frequencyHz)) return false;
  if (frequencyHz != now.frequencyHz) ad9850::run(frequencyHz);
  now.frequencyHz = frequencyHz;
  renewedMs = millis();
  return true;
}

void stopCurrent(StopReason reason) {
  if (!now.isCurrentOn) return;
  digitalWrite(CURRENT_ENABLE_PIN, LOW);
  ad9850::powerDown();
  now.isCurrentOn = false;
  now.lastStop = reason;
  now.frequencyHz = 0;
}

void enforceLimits() {
  if (!now.isCurrentOn) return;
  const uint32_t nowMs = millis();
  if (nowMs - startedMs >= TIME_LIMIT_MS) stopCurrent(TIME_LIMIT);
  if (nowMs - renewedMs >= LINK_TIMEOUT_MS) stopCurrent(LINK_LOST);
}

}  // namespace magdalena
