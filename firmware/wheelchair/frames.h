// The bytes on the wire, as docs/wheelchair-protocol.md describes them.
#pragma once
#include <stdint.h>
#include <string.h>
#include <util/crc16.h>

const uint8_t PROTOCOL_VERSION = 1;
const uint8_t SYNC = 0xEC;
const uint8_t FROM_HOST = 'H';
const uint8_t FROM_CHAIR = 'C';

enum class Order : uint8_t { Disarm, Arm, Drive };

enum class StopReason : uint8_t { Started, Asked, Silence, StopSwitch, FrontObstacle, RearObstacle, BadOrder };

enum StatusFlag : uint8_t { ARMED = 1, STOP_SWITCH_OPEN = 2, FRONT_BLOCKED = 4, REAR_BLOCKED = 8 };

// The AVR is little-endian and pads nothing, so these are the payloads byte for byte.
struct Command {
  uint8_t sequence;
  Order order;
  uint8_t ticket;
  int8_t leftPercent;
  int8_t rightPercent;
  uint32_t echoedClockMs;
};

struct Status {
  uint8_t version;
  uint8_t acknowledged;
  uint8_t flags;
  StopReason reason;
  uint8_t ticket;
  int8_t leftPercent;
  int8_t rightPercent;
  uint32_t clockMs;
};

const uint8_t COMMAND_BYTES = 2 + sizeof(Command) + 2;
const uint8_t STATUS_BYTES = 2 + sizeof(Status) + 2;
static_assert(COMMAND_BYTES == 13 && STATUS_BYTES == 15, "The frames must match the protocol.");

// CRC-16/CCITT-FALSE. Over a whole frame, its own CRC included, it gives zero.
inline uint16_t frameCrc(const uint8_t *bytes, uint8_t count) {
  uint16_t crc = 0xFFFF;
  while (count--) crc = _crc_xmodem_update(crc, *bytes++);
  return crc;
}

inline void encodeStatus(const Status &status, uint8_t (&frame)[STATUS_BYTES]) {
  frame[0] = SYNC;
  frame[1] = FROM_CHAIR;
  memcpy(frame + 2, &status, sizeof status);
  const uint16_t crc = frameCrc(frame, STATUS_BYTES - 2);
  frame[STATUS_BYTES - 2] = crc >> 8;
  frame[STATUS_BYTES - 1] = crc & 0xFF;
}

// Slides a window over the stream, so a damaged frame never costs the next one.
class CommandReader {
 public:
  bool push(uint8_t next, Command &command) {
    memmove(window, window + 1, COMMAND_BYTES - 1);
    window[COMMAND_BYTES - 1] = next;
    if (window[0] != SYNC || window[1] != FROM_HOST || frameCrc(window, COMMAND_BYTES) != 0) return false;
    memcpy(&command, window + 2, sizeof command);
    return true;
  }

 private:
  uint8_t window[COMMAND_BYTES] = {};
};
