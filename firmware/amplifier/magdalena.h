// The switches and the bioimpedance current of the magdalena board. No pin is driven until the host selects a module,
// so the sketch is safe on any other board.
#pragma once
#include <stdint.h>

namespace magdalena {

enum Module : uint8_t { NONE, ECG, EEG, EOG, EMG, BIOIMPEDANCE };
enum StopReason : uint8_t { NEVER_STOPPED, ASKED, TIME_LIMIT, LINK_LOST, MODULE_CHANGED };

struct State {
  uint8_t module;
  // The ECG lead, 1 to 12, or the input, 1 to 4.
  uint8_t source;
  uint8_t gain;
  bool isCurrentOn;
  StopReason lastStop;
  uint32_t frequencyHz;
};

const State &state();
bool select(uint8_t module, uint8_t source, uint8_t gain);
bool startCurrent(uint32_t frequencyHz);

// Keeps a running current on, at this frequency. It never starts one, and never extends the time limit.
bool renewCurrent(uint32_t frequencyHz);
void stopCurrent(StopReason reason);

// Call on every pass of the loop.
void enforceLimits();

}  // namespace magdalena
