/** Look-up tables that tell a controller how to drive its glass, kept in flash. */
package org.inkshelf.waveform;
