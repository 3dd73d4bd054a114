@echo off
rem The msn command. It builds what it needs on first use, and again whenever the sources have changed.
rem Not with "call", which would expand the arguments again and so drop the sign of p=99.5%%.
"%~dp0org.msn.cli\src\main\scripts\msn.cmd" %*
