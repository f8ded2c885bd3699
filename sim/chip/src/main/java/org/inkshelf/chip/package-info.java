/** Internal. A modelled nRF51 or nRF52840 that runs a HEX file on a simulated label. Start at {@link org.inkshelf.chip.Nrf}. */
package org.inkshelf.chip;
