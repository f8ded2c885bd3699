/** Runs the firmware library on the simulator, for tests. */
package org.inkshelf.testkit;
