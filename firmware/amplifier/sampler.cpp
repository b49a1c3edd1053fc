#include "sampler.h"

#include <Arduino.h>
#include <util/atomic.h>

namespace sampler {

const uint8_t QUEUE_LENGTH = 16;
const uint8_t TIMER_PRESCALER = 8;

static Sample queue[QUEUE_LENGTH];
static volatile uint8_t head, tail;
static Shape wanted;
static uint8_t ticks;
static uint8_t channel;

static void convert() {
  ADMUX = _BV(REFS0) | channel;
  // A 125 kHz converter clock keeps all ten bits, at 104 microseconds a channel.
  ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADIE) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
}

ISR(TIMER1_COMPA_vect) {
  queue[head].shape = wanted;
  queue[head].counter = ticks++;
  channel = 0;
  convert();
}

ISR(ADC_vect) {
  queue[head].counts[channel] = ADC;
  if (++channel < queue[head].shape.channels) {
    convert();
    return;
  }
  const uint8_t next = (head + 1) % QUEUE_LENGTH;
  if (next != tail) head = next;
}

bool start(uint8_t rateCode, uint8_t channels) {
  if (rateCode > RATE_1000_HZ || channels < 1 || channels > MOST_CHANNELS) return false;
  const bool keepsRate = wanted.channels != 0 && wanted.rateCode == rateCode;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    wanted = {rateCode, channels};
    if (!keepsRate) {
      TCCR1B = 0;
      TCCR1A = 0;
      TCNT1 = 0;
      TCCR1B = _BV(WGM12) | _BV(CS11);
      OCR1A = F_CPU / TIMER_PRESCALER / (250 << rateCode) - 1;
      TIFR1 = _BV(OCF1A);
      TIMSK1 = _BV(OCIE1A);
    }
  }
  return true;
}

Shape shape() { return wanted; }

bool take(Sample &sample) {
  if (tail == head) return false;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { sample = queue[tail]; }
  tail = (tail + 1) % QUEUE_LENGTH;
  return true;
}

}  // namespace sampler
