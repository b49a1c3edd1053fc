// Converts the analogue inputs on Timer 1, whatever the rest of the sketch is doing.
#pragma once
#include <stdint.h>

namespace sampler {

const uint8_t MOST_CHANNELS = 6;

// The rate in hertz is 250 << code.
enum RateCode : uint8_t { RATE_250_HZ, RATE_500_HZ, RATE_1000_HZ };

struct Shape {
  uint8_t rateCode;
  uint8_t channels;
};

struct Sample {
  Shape shape;
  // Counts timer ticks, so a sample that found no room shows as a gap.
  uint8_t counter;
  uint16_t counts[MOST_CHANNELS];
};

bool start(uint8_t rateCode, uint8_t channels);
Shape shape();
bool take(Sample &sample);

}  // namespace sampler
