// Frames in both directions: EC A5, a kind byte, a body, and a CRC-16 over all of those.
#pragma once
#include "magdalena.h"
#include "sampler.h"

namespace protocol {

const uint32_t BAUD = 115200;

enum CommandCode : uint8_t { IDENTIFY = 0xC0, CONFIGURE, SELECT, START_CURRENT, RENEW_CURRENT, STOP_CURRENT };

struct Command {
  uint8_t code;
  uint8_t argument[3];

  uint32_t number() const { return (uint32_t)argument[0] << 16 | (uint16_t)argument[1] << 8 | argument[2]; }
};

bool linkCarries(uint8_t rateCode, uint8_t channels);
void sendSample(const sampler::Sample &sample);
void sendStatus(sampler::Shape shape, const magdalena::State &state, uint8_t refusedCommands);

// Takes at most one byte. True when that byte completes a command with a good CRC.
bool receive(Command &command);

}  // namespace protocol
