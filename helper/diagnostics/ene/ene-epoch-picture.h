// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_EPOCH_PICTURE_H
#define ENE_EPOCH_PICTURE_H

#include "ene-epoch-observer.h"

#include "ns3/ene-diagnostic.h"

namespace ns3::ene
{

/**
 * After the run. Every epoch gets the same width, or the first ones could not be seen.
 * @return panels of the channels and moods, the estimates beside the truth, and the throughput
 */
std::vector<PlotPanel> PlotEpochs(EpochObserver& observer,
                                  Judge& judge,
                                  const Diagnostic::Legend& setup);

} // namespace ns3::ene

#endif // ENE_EPOCH_PICTURE_H
