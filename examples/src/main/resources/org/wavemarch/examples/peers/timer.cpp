// Times zita-convolver for AgainstZita. Arguments: channels, outputs, taps, block, longest partition, steps, period.
// It reads the taps and then one period of each channel from in.bin, and writes the last block of each output to out.bin.
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <sched.h>
#include <thread>
#include <vector>
#include <zita-convolver.h>

int main(int, char **arguments) {
  const int channels = atoi(arguments[1]), outputs = atoi(arguments[2]), taps = atoi(arguments[3]);
  const int block = atoi(arguments[4]), longest = atoi(arguments[5]), steps = atoi(arguments[6]);
  const int period = atoi(arguments[7]);
  std::vector<float> data((outputs * taps + period) * channels);
  FILE *in = fopen("in.bin", "rb");
  if (!in || fread(data.data(), sizeof(float), data.size(), in) != data.size()) return 1;

  Convproc convolver;
  convolver.set_options(Convproc::OPT_FFTW_MEASURE | Convproc::OPT_VECTOR_MODE);
  if (convolver.configure(channels, outputs, taps, block, block, longest, 1.0f)) return 2;
  for (int pair = 0; pair < outputs * channels; pair++) {
    if (convolver.impdata_create(pair % channels, pair / channels, 1, &data[pair * taps], 0, taps)) return 3;
  }
  if (convolver.start_process(0, SCHED_OTHER)) return 4;
  std::this_thread::sleep_for(std::chrono::milliseconds(200));  // Its workers must be up before the first block.

  const float *signals = &data[outputs * channels * taps];
  const auto start = std::chrono::steady_clock::now();
  for (int step = 0; step < steps; step += block) {
    for (int channel = 0; channel < channels; channel++) {
      memcpy(convolver.inpdata(channel), signals + channel * period + step % period, block * sizeof(float));
    }
    convolver.process(true);
  }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;

  FILE *out = fopen("out.bin", "wb");
  for (int output = 0; output < outputs; output++) fwrite(convolver.outdata(output), sizeof(float), block, out);
  printf("%g\n", seconds.count() / steps);
  return fclose(out);
}
