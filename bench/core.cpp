// The core alone, on seeded ISBNs from all over the assigned ranges.
#include <benchmark/benchmark.h>

#include <random>
#include <vector>

#include "core/diagnosis/diagnose.h"
#include "core/extraction/extract.h"
#include "core/write/parts.h"
#include "round_trip.h"

namespace isn {
namespace {

// More than a branch predictor can learn.
constexpr std::size_t kCount = 1 << 16;

std::vector<Number> assigned_isbns() {
    std::mt19937_64 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): runs must be comparable
    std::vector<Number> isbns;
    while (isbns.size() < kCount) {
        const std::span<const Segment> segments = kBuiltInRanges.segments;
        const std::size_t segment = random() % (segments.size() - 1);
        const Key start = segments[segment].start;
        const Key width = segments[segment + 1].start - start;
        if (segments[segment].layout.is_assigned()) {
            isbns.push_back(with_check_digit(kIsbnStart / 10 + start + random() % width));
        }
    }
    return isbns;
}

template <typename Item, typename Work>
void cycle(benchmark::State& state, const std::vector<Item>& items, Work work) {
    std::size_t next = 0;
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(work(items[next++ % kCount]));
    }
}

std::vector<std::string> spelled(const char* before, Style style, bool hyphens, const char* after) {
    std::vector<std::string> texts;
    for (const Number isbn : assigned_isbns()) {
        texts.push_back(before +
                        (hyphens ? testing::printed({isbn}, style)
                                 : std::string(bare_digits(isbn, style).view())) +
                        after);
    }
    return texts;
}

void fast_path(benchmark::State& state, Style style, bool hyphens) {
    cycle(state, spelled("", style, hyphens, ""),
          [](std::string_view text) { return parse_plain<Family::isbn>(text); });
}

void wrapped(benchmark::State& state, const char* before, const char* after) {
    cycle(state, spelled(before, Style::long_form, true, after),
          [](std::string_view text) { return parse_wrapped<Family::isbn>(text); });
}

void second_path(benchmark::State& state) {
    cycle(state, spelled("ISBN ", Style::long_form, true, ""),
          [](std::string_view text) { return parse_spelled(text, Family::isbn, Mode::strict); });
}

void diagnosis(benchmark::State& state) {
    cycle(state, spelled("", Style::long_form, false, " (pbk.)"),
          [](std::string_view text) { return diagnose(text, Family::isbn).cause; });
}

void extraction(benchmark::State& state) {
    cycle(state, spelled("Second edition, 2019. ISBN ", Style::long_form, true, " (pbk.)"),
          [](std::string_view text) { return Extractor(text, Family::isbn).next(text.size()); });
}

void lookup(benchmark::State& state) {
    cycle(state, assigned_isbns(), [](Number isbn) { return kBuiltInRanges.find(isbn); });
}

void output(benchmark::State& state, Style style) {
    std::array<char, kPrintBufferSize> text{};
    benchmark::DoNotOptimize(text.data());
    cycle(state, assigned_isbns(),
          [&](Number isbn) { return print({isbn}, style, kBuiltInRanges, text.data()); });
}

// NOLINTBEGIN: the library's macros
BENCHMARK_CAPTURE(fast_path, digits13, Style::long_form, false);
BENCHMARK_CAPTURE(fast_path, hyphenated13, Style::long_form, true);
BENCHMARK_CAPTURE(fast_path, digits10, Style::short_form, false);
BENCHMARK_CAPTURE(fast_path, hyphenated10, Style::short_form, true);
BENCHMARK_CAPTURE(wrapped, label, "ISBN-13: ", "");
BENCHMARK_CAPTURE(wrapped, formula, "=\"", "\"");
BENCHMARK(second_path);
BENCHMARK(diagnosis);
BENCHMARK(extraction);
BENCHMARK(lookup);
BENCHMARK_CAPTURE(output, isbn13, Style::long_form);
BENCHMARK_CAPTURE(output, isbn, Style::short_form);
// NOLINTEND

}  // namespace
}  // namespace isn
