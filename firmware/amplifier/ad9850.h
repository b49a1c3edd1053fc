// An AD9850 sine generator with a 125 MHz clock, loaded serially.
#pragma once
#include <stdint.h>

namespace ad9850 {

// Takes over the pins and leaves the generator powered down.
void begin();
void run(uint32_t frequencyHz);
void powerDown();

}  // namespace ad9850
