/** Commands and data on the panel's wires: framing, reset and the bounded BUSY wait. */
package org.inkshelf.bus;
