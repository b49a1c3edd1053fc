#include "protocol.h"

#include <Arduino.h>
#include <util/crc16.h>

namespace protocol {

const uint8_t SYNC[] = {0xEC, 0xA5};
const uint8_t STATUS_KIND = 0x80;
const uint8_t VERSION = 1;
const uint8_t COMMAND_LENGTH = 8;
const uint16_t CRC_START = 0xFFFF;

static uint16_t sentCrc;

static void put(uint8_t byte) {
  sentCrc = _crc_xmodem_update(sentCrc, byte);
  Serial.write(byte);
}

static void beginFrame(uint8_t kind) {
  sentCrc = CRC_START;
  put(SYNC[0]);
  put(SYNC[1]);
  put(kind);
}

static void endFrame() {
  Serial.write(highByte(sentCrc));
  Serial.write(lowByte(sentCrc));
}

static uint8_t kindOf(sampler::Shape shape) { return shape.rateCode << 4 | shape.channels; }

// Three channels make a 10-byte frame, and the link carries 11,520 bytes a second.
bool linkCarries(uint8_t rateCode, uint8_t channels) { return rateCode < sampler::RATE_1000_HZ || channels <= 3; }

void sendSample(const sampler::Sample &sample) {
  beginFrame(kindOf(sample.shape));
  put(sample.counter);
  // The high eight bits of each count, then the low two bits of up to four counts to a byte.
  uint16_t lowBits = 0;
  for (uint8_t channel = 0; channel < sample.shape.channels; channel++) {
    put(sample.counts[channel] >> 2);
    lowBits |= (sample.counts[channel] & 3) << 2 * channel;
  }
  put(lowByte(lowBits));
  if (sample.shape.channels > 4) put(highByte(lowBits));
  endFrame();
}

void sendStatus(sampler::Shape shape, const magdalena::State &state, uint8_t refusedCommands) {
  beginFrame(STATUS_KIND);
  put(VERSION);
  put(kindOf(shape));
  put(state.module);
  put(state.source);
  put(state.gain);
  put(state.isCurrentOn);
  put(state.lastStop);
  put(state.frequencyHz >> 16);
  put(state.frequencyHz >> 8);
  put(state.frequencyHz);
  put(refusedCommands);
  endFrame();
}

bool receive(Command &command) {
  // The latest bytes slide through a window, so junk before a command can never hide it.
  static uint8_t window[COMMAND_LENGTH];
  if (!Serial.available()) return false;
  memmove(window, window + 1, COMMAND_LENGTH - 1);
  window[COMMAND_LENGTH - 1] = Serial.read();
  if (window[0] != SYNC[0] || window[1] != SYNC[1]) return false;

  uint16_t crc = CRC_START;
  for (uint8_t byte : window) crc = _crc_xmodem_update(crc, byte);
  if (crc != 0) return false;
  memcpy(&command, window + sizeof SYNC, sizeof command);
  return true;
}

}  // namespace protocol
